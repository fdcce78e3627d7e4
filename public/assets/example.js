// A script runs once, when the first page is interactive. A listener on the document serves the pages that follow too.
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-asset-script]")) target.textContent = "Answered by public/assets/example.js";
});
