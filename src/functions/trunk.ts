export const trunkFunctions = [];
