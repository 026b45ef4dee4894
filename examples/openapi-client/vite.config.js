import fnspec from 'fnspec/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [fnspec()],
  build: { ssr: 'src/main.ts' },
})
