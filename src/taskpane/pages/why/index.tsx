export const whyPages = [];
