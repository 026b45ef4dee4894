import fnspec from 'fnspec/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [fnspec()],
  preview: { headers: { 'Content-Security-Policy': "script-src 'self'" } },
})
