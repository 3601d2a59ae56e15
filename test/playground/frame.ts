// Runs in the add-in's frame just before office.js, and puts the page's host where Excel would be.
window.parent.host.install(window);
