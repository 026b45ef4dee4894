export interface Cart {
  sum: number
}
