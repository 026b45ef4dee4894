export interface Order {
  seats: number
  plan: 'starter' | 'team' | 'business'
  yearly: boolean
}
