#include "core/document/style/styling.h"

#include "core/document/colors.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/content.h"
#include "core/document/fields/page.h"
#include "core/document/kinds.h"
#include <QJsonArray>

namespace inlay {
namespace {

/// What a node lies on.
struct Ground {
    QColor color;
    bool inPanel = false;
};

template <class Field>
void setDefault(Properties& node, const Field& field, const QJsonValue& value) {
    if (!node.has(field))
        node.setRaw(field, value);
}

class Stylist {
public:
    explicit Stylist(const Document& document)
        : style_(houseStyleOf(document)), themed_(hasHouseStyle(document)) {}

    Properties page(Properties page) const {
        if (themed_)
            setDefault(page, field::background, "@paper");
        nameColor(page, field::background);
        return page;
    }

    static Ground groundOf(const Properties& page) {
        return {paintedOn(page.get(field::background), Qt::white)};
    }

    /// Styles the node alone, and returns the ground of its children.
    Ground apply(Node& node, Ground ground) const {
        if (node.kind() == NodeKind::Shape && !node.has(field::surfaceColor) && !node.has(field::stroke))
            isLine(node) ? node.setRaw(field::stroke, "@ink") : node.setRaw(field::surfaceColor, "@accent");
        nameColor(node, field::surfaceColor);
        if (isPanel(node))
            ground = {paintedOn(node.get(field::surfaceColor), ground.color), true};

        if (node.kind() == NodeKind::Text)
            styleText(node, ground);
        else if (themed_ && (isChart(node) || (node.isGroup() && !givesCells(node))))
            styleGraphic(node, ground);
        if ((themed_ || node.has(field::textRole)) && node.get(field::leader))
            setDefault(node, field::leaderColor, readableOn(ground, "@ink"));

        for (const ColorField& color :
             {field::color, field::gradientTo, field::stroke, field::tintColor, field::leaderColor})
            nameColor(node, color);
        nameColorsInLists(node);
        if (node.raw(field::font).isString())
            node.set(field::font, style_.fontNamed(node.get(field::font)));
        return ground;
    }

    void applyBelow(Node& node, const Ground& ground) const {
        const Ground own = apply(node, ground);
        for (Node& child : node.children)
            applyBelow(child, own);
    }

private:
    void nameColor(Properties& node, const ColorField& field) const {
        if (node.has(field))
            node.setRaw(field, style_.colorNamed(node.raw(field)));
    }

    void nameColorsInLists(Node& node) const {
        if (node.raw(field::palette).isArray()) {
            QJsonArray palette;
            for (const auto& color : node.raw(field::palette).toArray())
                palette.append(style_.colorNamed(color));
            node.setRaw(field::palette, palette);
        }
        if (node.has(field::spans) && node.has(field::text)) {
            std::vector<Span> spans = node.get(field::spans);
            for (Span& span : spans)
                nameColor(span.look, field::color);
            node.set(field::spans, spans);
        }
    }

    /// A colour of the theme gives way to its paper or its ink where it could not be read.
    QJsonValue readableOn(const Ground& ground, const QJsonValue& color) const {
        constexpr double readable = 3.5;
        const auto contrast = [&](const QJsonValue& each) {
            return contrastOf(field::color.read(style_.colorNamed(each)), ground.color);
        };
        if (!color.toString().startsWith('@') || contrast(color) >= readable)
            return color;
        return contrast("@paper") > contrast("@ink") ? "@paper" : "@ink";
    }

    void styleText(Node& text, const Ground& ground) const {
        if (ground.inPanel)
            setDefault(text, field::grows, true);
        if (text.has(field::textRole)) {
            Properties fields = style_.textFields(text.get(field::textRole));
            const double size =
                text.find(field::fontSize)
                    .value_or(std::clamp(fields.get(field::fontSize) * text.get(field::sizeFactor),
                                         field::fontSize.min, field::fontSize.max));
            fields.set(field::fontSize, size);
            fields.set(field::letterSpacing, std::clamp(size * fields.get(field::tracking),
                                                        field::letterSpacing.min, field::letterSpacing.max));
            fields.setRaw(field::color, readableOn(ground, fields.raw(field::color)));
            std::apply([&](const auto&... each) { (setDefault(text, each, fields.raw(each)), ...); },
                       std::tuple(field::font, field::fontSize, field::fontWeight, field::italic,
                                  field::color, field::lineHeight, field::letterSpacing,
                                  field::paragraphSpacing));
        }
        if (themed_)
            setDefault(text, field::font, "@body");
        if (themed_ || ground.inPanel)
            setDefault(text, field::color, readableOn(ground, "@ink"));
    }

    void styleGraphic(Node& graphic, const Ground& ground) const {
        setDefault(graphic, field::font, "@body");
        setDefault(graphic, field::color, readableOn(ground, "@ink"));
        if (isChart(graphic) || isDataGroup(graphic))
            setDefault(graphic, field::palette, style_.raw(field::palette));
    }

    HouseStyle style_;
    bool themed_;
};

} // namespace

void applyHouseStyle(Document& document) {
    const Stylist stylist(document);
    document.page = stylist.page(document.page);
    stylist.applyBelow(document.root, Stylist::groundOf(document.page));
}

Properties styledFields(const Document& document, const Node& node, std::span<const Node* const> ancestors) {
    const Stylist stylist(document);
    Ground ground = Stylist::groundOf(stylist.page(document.page));
    for (const Node* group : ancestors) {
        Node alone{Properties(group->json())};
        ground = stylist.apply(alone, ground);
    }
    Node alone{Properties(node.json())};
    stylist.apply(alone, ground);
    return Properties(alone.json());
}

Properties styledPage(const Document& document) {
    return Stylist(document).page(document.page);
}

} // namespace inlay
