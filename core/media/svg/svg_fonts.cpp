#include "core/media/svg/svg_fonts.h"

#include "core/media/fonts.h"

#include <QRegularExpression>

namespace inlay {
namespace {

class FontSubstitution {
public:
    explicit FontSubstitution(const QJsonObject& substitutes) : substitutes_(substitutes) {}

    /// Whether there is text at or below the node. Outlined text keeps a font-family that no longer counts.
    bool visit(XmlNode& node, bool inText) {
        inText = inText || node.name == "text";
        bool hasText = inText;
        for (XmlNode& child : node.children)
            hasText = visit(child, inText) || hasText;
        if (node.name == "style")
            sheets_.push_back(&node);
        if (!hasText)
            return false;
        for (XmlNode::Attribute& attribute : node.attributes) {
            if (attribute.name == "font-family")
                attribute.value = inFamilies(attribute.value);
            else if (attribute.name == "style")
                attribute.value = inCss(attribute.value);
        }
        return true;
    }

    void visitSheets() {
        for (XmlNode* sheet : sheets_) {
            for (XmlNode& run : sheet->children)
                run.text = inCss(run.text);
        }
    }

    const QStringList& missing() const { return missing_; }

private:
    QString inFamilies(const QString& families) {
        constexpr int mostReported = 20;
        const QString family = missingFont(families);
        if (family.isEmpty())
            return families;
        if (QString substitute = substitutes_.value(family).toString(); !substitute.isEmpty())
            return '\'' + substitute.remove('\'') + '\'';
        if (missing_.size() < mostReported && !missing_.contains(family))
            missing_ << family;
        return families;
    }

    QString inCss(const QString& css) {
        static const QRegularExpression declaration(R"(font-family\s*:([^;}!]+))");
        QString result;
        qsizetype from = 0;
        for (const QRegularExpressionMatch& match : declaration.globalMatch(css)) {
            result += css.sliced(from, match.capturedStart(1) - from) + inFamilies(match.captured(1));
            from = match.capturedEnd(1);
        }
        return result + css.sliced(from);
    }

    const QJsonObject& substitutes_;
    std::vector<XmlNode*> sheets_;
    QStringList missing_;
};

} // namespace

QStringList substituteFonts(XmlNode& root, const QJsonObject& substitutes) {
    FontSubstitution substitution(substitutes);
    if (substitution.visit(root, false))
        substitution.visitSheets();
    return substitution.missing();
}

} // namespace inlay
