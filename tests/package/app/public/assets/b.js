window.ran.push("b");
