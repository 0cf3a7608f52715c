package org.isopar.io.html;

import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.List;
import org.isopar.io.Markup;
import org.isopar.io.image.ImageWriters;
import org.isopar.resources.Resources;

/** Builds an HTML page. Every word that it is given stays text. */
final class Page {
    private final StringBuilder body = new StringBuilder();

    Page add(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    Page note(String style, String text) {
        body.append("<p class=\"")
                .append(style)
                .append("\">")
                .append(Markup.escape(text))
                .append("</p>\n");
        return this;
    }

    /** The first row holds the titles. A table with nothing else is left out. */
    Page table(List<List<String>> rows) {
        if (rows.size() > 1) {
            body.append("<table>\n");
            for (int i = 0; i < rows.size(); i++) {
                body.append(i == 0 ? "<thead><tr>" : "<tr>");
                for (String cell : rows.get(i)) {
                    add(i == 0 ? "th" : "td", cell);
                }
                body.append(i == 0 ? "</tr></thead>\n" : "</tr>\n");
            }
            body.append("</table>\n");
        }
        return this;
    }

    Page figure(BufferedImage image, String caption) {
        body.append("<figure><img alt=\"")
                .append(Markup.escape(caption))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(ImageWriters.png(image)))
                .append("\">");
        add("figcaption", caption);
        body.append("</figure>\n");
        return this;
    }

    String html(String title) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
                + Markup.escape(title) + "</title>\n<style>\n" + Resources.text("report.css")
                + "</style>\n</head>\n<body>\n" + body + "</body>\n</html>\n";
    }
}
