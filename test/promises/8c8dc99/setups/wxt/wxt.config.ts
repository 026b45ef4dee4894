export default { modules: ['fnspec/wxt'] }
