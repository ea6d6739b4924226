export const toolsPages = [];
