package feynkrack.io.report;

import java.util.List;
import java.util.Map;

/** One HTML file that needs no network and runs no script. All text given to it stays text. */
public final class Page {
    private static final String STYLE = """
            body { max-width: 62rem; margin: 2.5rem auto; padding: 0 1.2rem; color: #22262b; background: #fff;
              font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
            h1 { margin: 0; font-size: 1.7rem; font-weight: 600; }
            h2 { margin: 2.2rem 0 .8rem; padding-bottom: .2rem; border-bottom: 1px solid #d5d9de; font-size: 1.15rem; }
            header p, figcaption, dt { color: #5a626c; }
            header p { margin: .2rem 0 1.4rem; }
            dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr)); gap: .8rem; }
            dl div { padding: .6rem .9rem; border-radius: 4px; background: #f3f5f7; }
            dt { font-size: .85rem; }
            dd { margin: 0; font-size: 1.3rem; font-variant-numeric: tabular-nums; }
            .row { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: flex-start; }
            .row > * { flex: 1 1 22rem; min-width: 0; }
            .row > table { flex: 0 1 18rem; }
            figure { margin: 1rem 0; break-inside: avoid; }
            figcaption { font-size: .88rem; }
            svg { display: block; max-width: 100%; height: auto; }
            table { margin: .5rem 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: .2rem 1.2rem .2rem 0; border-bottom: 1px solid #e6e8eb; text-align: left; }
            th { border-color: #22262b; font-weight: 600; }
            .note { margin: .6rem 0; padding: .5rem .9rem; border-left: 4px solid #0f5c9e; background: #edf4fa;
              white-space: pre-line; }
            .warning { border-color: #e69f00; background: #fdf6e7; }
            """;

    private final StringBuilder html = new StringBuilder();
    private boolean inRow;

    public Page(String title, String subtitle) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", title);
        html.append("<style>\n" + STYLE + "</style>\n</head>\n<body>\n<header>\n");
        element("h1", title);
        element("p", subtitle);
        html.append("</header>\n");
    }

    /** Starts a section, and ends any row. */
    public Page heading(String text) {
        return endRow().element("h2", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    /** A statement that stands out, such as a verdict. */
    public Page note(String text) {
        html.append("<p class=\"note\">" + Text.escape(text) + "</p>\n");
        return this;
    }

    public Page warning(String text) {
        html.append("<p class=\"note warning\">" + Text.escape(text) + "</p>\n");
        return this;
    }

    /** Key figures by their names, in the map's order. */
    public Page figures(Map<String, String> figures) {
        html.append("<dl>\n");
        for (Map.Entry<String, String> figure : figures.entrySet()) {
            html.append("<div>");
            element("dt", figure.getKey()).element("dd", figure.getValue());
            html.append("</div>\n");
        }
        html.append("</dl>\n");
        return this;
    }

    public Page table(List<String> header, List<List<String>> rows) {
        html.append("<table>\n");
        tableRow("th", header);
        for (List<String> row : rows) {
            tableRow("td", row);
        }
        html.append("</table>\n");
        return this;
    }

    public Page chart(Chart chart, String caption) {
        return picture(chart.svg(), caption);
    }

    Page picture(String svg, String caption) {
        html.append("<figure>\n").append(svg);
        element("figcaption", caption);
        html.append("</figure>\n");
        return this;
    }

    /** Sets what follows side by side, as far as it fits, up to the next row or heading. */
    public Page row() {
        endRow();
        html.append("<div class=\"row\">\n");
        inRow = true;
        return this;
    }

    public Page endRow() {
        html.append(inRow ? "</div>\n" : "");
        inRow = false;
        return this;
    }

    public String html() {
        return endRow().html + "</body>\n</html>\n";
    }

    private void tableRow(String tag, List<String> cells) {
        html.append("<tr>");
        for (String cell : cells) {
            element(tag, cell);
        }
        html.append("</tr>\n");
    }

    private Page element(String tag, String text) {
        html.append("<" + tag + ">").append(Text.escape(text)).append("</" + tag + ">\n");
        return this;
    }
}
