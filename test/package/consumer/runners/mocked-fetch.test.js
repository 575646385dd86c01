const { http } = require('elver/web');

function reply(status, body) {
  globalThis.fetch = jest.fn(async () => ({
    ok: status === 200,
    status,
    headers: new Headers(),
    arrayBuffer: async () => Uint8Array.from(Buffer.from(body)).buffer,
  }));
}

test('the environment has no Request', () => {
  expect(typeof Request).toBe('undefined');
});

test('json gives the body', async () => {
  reply(200, '{"name":"élan"}');
  expect(await http.json('/user', { method: 'POST' }).value()).toEqual({ name: 'élan' });
  expect(fetch).toHaveBeenCalledWith('/user', expect.objectContaining({ method: 'POST' }));
});

test('a bad status fails', async () => {
  reply(404, 'gone');
  await expect(http.text('/user').value()).rejects.toMatchObject({ status: 404, body: 'gone' });
});
