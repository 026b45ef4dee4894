import rates from './shipping.fnspec.json'

export default {
  fetch(request) {
    const { pathname, searchParams } = new URL(request.url)
    if (pathname === '/control') return Response.json({ newFunction: tryNewFunction() })

    const zone = pathname.slice(1)
    if (!Object.hasOwn(rates, zone)) {
      return Response.json({ zones: Object.keys(rates) }, { status: 404 })
    }
    return Response.json({ price: rates[zone](Number(searchParams.get('kilos'))) })
  },
}

/** What the rates would have needed without fnspec. */
function tryNewFunction() {
  try {
    return new Function('return "allowed"')()
  } catch (error) {
    return error.message
  }
}
