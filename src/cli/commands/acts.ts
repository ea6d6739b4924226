export const actsCommands = [];
