export const assessCommands = [];
