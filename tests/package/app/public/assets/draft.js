window.ran.push("draft");
