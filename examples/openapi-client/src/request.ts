export interface Server {
  readonly url: string
  readonly fetch: (request: Request) => Promise<Response>
}

export async function request<Answer>(
  server: Server,
  method: string,
  path: string,
  query: Record<string, unknown>,
  body?: unknown,
): Promise<Answer> {
  const url = new URL(server.url + path)
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, String(value))
  }
  const json = { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const response = await server.fetch(new Request(url, { method, ...(body !== undefined && json) }))
  if (!response.ok) throw new Error(`${method} ${path} failed with ${response.status}`)
  return (response.status === 204 ? undefined : await response.json()) as Answer
}
