# </code></pre></rdd-playground><img src=x onerror="window.injected = 1"> &amp; {{ a }} {% b %}
lines = sc.textFile("orchard.txt", 2)

bold = lines.filter(lambda line: 0 < len(line) < 36).map(lambda line: "<b>" + line + "</b> &lt;")
print(bold.collect())
