import { testVite } from '../support/vite-dev.js'

testVite(() => import('vite'))
