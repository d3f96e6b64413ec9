#include "core/media/svg/css.h"

#include <QRegularExpression>

namespace inlay {
namespace {

QString withoutComments(const QString& css) {
    QString result;
    qsizetype from = 0;
    for (qsizetype start = 0; (start = css.indexOf("/*", from)) >= 0;) {
        result += css.sliced(from, start - from) + ' ';
        const qsizetype end = css.indexOf("*/", start + 2);
        from = end < 0 ? css.size() : end + 2;
    }
    return result + css.sliced(from);
}

/// The first of `wanted` at or after `from` that is outside strings and brackets, or the text's size.
qsizetype findOutside(QStringView text, QStringView wanted, qsizetype from = 0) {
    int depth = 0;
    QChar quote;
    for (qsizetype i = from; i < text.size(); ++i) {
        const QChar c = text[i];
        if (c == '\\')
            ++i;
        else if (!quote.isNull())
            quote = c == quote ? QChar() : quote;
        else if (depth == 0 && wanted.contains(c))
            return i;
        else if (c == '"' || c == '\'')
            quote = c;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if (c == ')' || c == ']' || c == '}')
            depth = std::max(0, depth - 1);
    }
    return text.size();
}

QStringList splitOutside(const QString& text, QStringView separator) {
    QStringList parts;
    for (qsizetype from = 0; from < text.size();) {
        const qsizetype end = findOutside(text, separator, from);
        parts << text.sliced(from, end - from).trimmed();
        from = end + 1;
    }
    return parts;
}

QString renameInSelector(const QString& selector, const QString& prefix) {
    QString result;
    bool inAttributeTest = false;
    QChar previous;
    for (const QChar c : selector) {
        inAttributeTest = c == '[' || (inAttributeTest && c != ']');
        result += c;
        if (!inAttributeTest && previous != '\\' && (c == '.' || c == '#'))
            result += prefix;
        previous = c;
    }
    return result.replace(":root", '.' + prefix + "root");
}

} // namespace

QString styleSheetOf(const XmlNode& node) {
    const QString type = node.attribute("type");
    const bool isSheet = node.name == "style" && (type.isEmpty() || type == "text/css");
    QString css;
    for (const XmlNode& child : node.children)
        css += isSheet ? child.text + '\n' : styleSheetOf(child);
    return css;
}

std::vector<CssRule> parseStyleSheet(const QString& sheet) {
    const QString css = withoutComments(sheet).remove("<!--").remove("-->");
    std::vector<CssRule> rules;
    for (qsizetype from = 0; from < css.size();) {
        const qsizetype open = findOutside(css, u"{;", from);
        const bool hasBlock = open < css.size() && css[open] == '{';
        const qsizetype close = hasBlock ? findOutside(css, u"}", open + 1) : open;
        const QString prelude = css.sliced(from, open - from).trimmed();
        // Only plain selectors pass, so that a browser cannot read the text in another way than we do.
        static const QRegularExpression suspect(R"([@{}<]|url\(|\\[^:./])",
                                                QRegularExpression::CaseInsensitiveOption);
        if (hasBlock && !prelude.isEmpty() && !prelude.contains(suspect))
            rules.push_back({splitOutside(prelude, u","), css.sliced(open + 1, close - open - 1)});
        from = close + 1;
    }
    return rules;
}

QString scopeCssValue(const QString& value, const QString& prefix) {
    if (!value.contains('('))
        return value;
    // An escape could spell "url".
    static const QRegularExpression outward(R"(\\|(image|image-set|src|expression)\(|url\((?!\s*['"]?#))",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression local(R"(url\(\s*['"]?#([^'")]*?)['"]?\s*\))",
                                          QRegularExpression::CaseInsensitiveOption);
    return value.contains(outward) ? QString() : QString(value).replace(local, "url(#" + prefix + "\\1)");
}

QString scopeCssDeclarations(const QString& declarations, const QString& prefix, const QStringList& dropped) {
    QStringList kept;
    for (const QString& declaration : splitOutside(withoutComments(declarations), u";")) {
        const QString name = declaration.section(':', 0, 0).trimmed().toLower();
        const QString scoped = scopeCssValue(declaration, prefix);
        const bool leavesItsBlock = scoped.contains('{') || scoped.contains('}') || scoped.contains('@');
        if (scoped.contains(':') && !leavesItsBlock && !dropped.contains(name))
            kept << scoped;
    }
    return kept.join(';');
}

ScopedStyleSheet scopeStyleSheet(const QString& css, const QString& prefix) {
    const std::vector<CssRule> rules = parseStyleSheet(css);
    ScopedStyleSheet sheet;
    for (const CssRule& rule : rules) {
        for (const QString& selector : rule.selectors)
            sheet.needsMarkerClass =
                sheet.needsMarkerClass || findOutside(selector, u".#") == selector.size();
    }
    for (const CssRule& rule : rules) {
        QStringList selectors;
        // Every selector gets the marker or none does, which keeps their order of specificity.
        for (const QString& selector : rule.selectors)
            selectors << renameInSelector(selector, prefix) +
                             (sheet.needsMarkerClass ? '.' + prefix : QString());
        sheet.css += selectors.join(',') + '{' + scopeCssDeclarations(rule.declarations, prefix) + '}';
    }
    return sheet;
}

} // namespace inlay
