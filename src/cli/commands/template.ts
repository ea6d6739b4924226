export const templateCommands = [];
