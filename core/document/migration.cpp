#include "core/document/migration.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/cut_out.h"
#include "core/document/fields/group.h"
#include "core/document/fields/pack.h"
#include "core/document/fields/page.h"
#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/document/style/house_style.h"
#include "core/support/limits.h"
#include <QJsonArray>
#include <QSet>

namespace inlay {
namespace {

constexpr std::tuple format2Fields{field::closeness, field::alignment, field::growth, field::balance,
                                   field::heldSize};
constexpr auto format3Fields =
    std::tuple_cat(field::surfaceFields, field::shapeFields, field::backdropFields, field::calloutFields,
                   field::pictureLookFields, field::typographyFields, field::plateLabelFields,
                   field::cutOutFields, std::tuple(field::opacity, field::captionText));
/// Older fields that format 3 reads on more kinds of element.
constexpr std::tuple widenedFields{field::font, field::color, field::palette, field::padding};

class Migration {
public:
    Migration(int format, bool hasResults) : format_(format), hasResults_(hasResults) {}

    void setAside(QJsonObject& object, const QString& key) const {
        object.insert(key + "-format" + QString::number(format_), object.take(key));
    }

    void apply(QJsonObject& node, int depth, bool inContentLayout) const {
        if (format_ == 1)
            setFaultsAside(node, format2Fields);
        setFaultsAside(node, std::tuple_cat(format3Fields, widenedFields));
        // Beside the key of another kind, it would make the node two things at once.
        if (node.contains(field::draw.key) && isOfAnOlderKind(node))
            setAside(node, field::draw.key);
        if (isCallout({Properties(node)}) && (hasResults_ || !inContentLayout))
            node.insert(field::takesRoom.key, true);

        // The reader refuses what is deeper.
        if (!node.value("children").isArray() || depth > limits::groupDepth)
            return;
        const Layout layout = Properties(node).get(field::layout);
        QJsonArray children;
        for (const auto& child : node.take("children").toArray()) {
            QJsonObject object = child.toObject();
            apply(object, depth + 1,
                  layout == Layout::Content || (inContentLayout && layout == Layout::Grid));
            children.append(child.isObject() ? QJsonValue(object) : QJsonValue(child));
        }
        node.insert("children", children);
    }

private:
    static bool isOfAnOlderKind(const QJsonObject& node) {
        return std::ranges::any_of(
            std::array{"children", field::source.key, field::text.key, field::placeholder.key},
            [&node](const char* key) { return node.contains(key); });
    }

    template <class Fields>
    void setFaultsAside(QJsonObject& node, const Fields& fields) const {
        const auto check = [&](const auto& field) {
            if (node.contains(QLatin1String(field.key)) && !field.expected(node.value(field.key)).isEmpty())
                setAside(node, field.key);
        };
        std::apply([&](const auto&... each) { (check(each), ...); }, fields);
    }

    int format_;
    bool hasResults_;
};

bool namesTheTheme(const QJsonValue& value) {
    const QJsonArray list = value.toArray();
    return value.toString().startsWith('@') || std::any_of(list.begin(), list.end(), namesTheTheme);
}

/// Older formats know neither mirrors nor clusters, nor two terms along one dimension.
bool hasNewerOrder(const Node& node) {
    QSet<int> dimensions;
    return std::ranges::any_of(node.get(field::order), [&dimensions](const QString& term) {
        constexpr int olderDirections = 8;
        const int direction = indexOfName(field::directionNames, term.section(':', -1).trimmed().toLower());
        const bool isTaken = dimensions.contains(direction / 2);
        dimensions.insert(direction / 2);
        return direction >= olderDirections || isTaken;
    });
}

bool needsFormat3(const Node& node) {
    Properties added = node.only(format3Fields);
    added.remove(field::takesRoom);
    const bool isRestyled =
        hasSource(node) && !node.only(std::tuple(field::font, field::color, field::palette)).json().isEmpty();
    return !added.json().isEmpty() || isRestyled || hasNewerOrder(node) ||
           (isCallout(node) && !node.get(field::takesRoom)) || namesTheTheme(node.raw(field::font)) ||
           namesTheTheme(node.raw(field::color)) || namesTheTheme(node.raw(field::palette));
}

} // namespace

QJsonObject migrated(QJsonObject document, int format) {
    QJsonObject root = document.value("root").toObject();
    // A save gives every node an id, and format 1 never wrote a fill.
    const bool wasSaved =
        root.contains("id") && (format > 1 || field::fit.read(root.value(field::fit.key)) != Fit::Fill);
    if (format >= 3 || !wasSaved)
        return document;
    const Migration migration(format, document.contains("results"));
    migration.apply(root, 1, false);
    document.insert("root", root);
    if (document.contains(field::theme.key) &&
        !findFaultInHouseStyle(document.value(field::theme.key)).isEmpty())
        migration.setAside(document, field::theme.key);
    return document;
}

int oldestFormatFor(const Document& document) {
    int format = hasHouseStyle(document) || namesTheTheme(document.page.raw(field::background)) ? 3 : 1;
    forEachNode(document.root, [&](const Node& node) {
        format = std::max(format, needsFormat3(node) ? 3 : node.get(field::fit) == Fit::Fill ? 2 : 1);
    });
    return format;
}

} // namespace inlay
