window.ran.push("a");
