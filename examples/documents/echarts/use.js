import { init } from 'echarts'

/** Draws the chart as SVG. */
export function use(option) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 480, height: 320 })
  chart.setOption(option)
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}
