export const trunkCommands = [];
