export const auditPages = [];
