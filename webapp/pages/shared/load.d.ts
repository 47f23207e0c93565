export function getJson<T>(url: string, options?: RequestInit): Promise<T>;
export function loadData<T>(url: string): Promise<T>;
