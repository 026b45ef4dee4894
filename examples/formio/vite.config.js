import fnspec from 'fnspec/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [fnspec()],
  build: { chunkSizeWarningLimit: 2500 },
  preview: { headers: { 'Content-Security-Policy': "script-src 'self'" } },
})
