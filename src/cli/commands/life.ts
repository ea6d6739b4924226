export const lifeCommands = [];
