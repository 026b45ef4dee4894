import { installHooks } from './install.ts'

installHooks({ lenient: false })
