export const trunkPages = [];
