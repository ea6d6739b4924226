export const lifePages = [];
