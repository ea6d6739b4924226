export const registerFunctions = [];
