export default defineNuxtConfig({ compatibilityDate: '2025-09-01', modules: ['fnspec/nuxt'] })
