const CDN_SCRIPT = /<script src="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"?><\/script>/;

/** The one change that is made to the add-in's page: office.js comes from npm, with the test host under it. */
exports.withTestHost = (page) =>
  page.replace(CDN_SCRIPT, '<script src="/frame.js"></script><script src="/office-js/office.js"></script>');
