process.stdout.write("{}");
