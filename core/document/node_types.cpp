#include "core/document/node_types.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/data.h"
#include "core/document/fields/device.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/document/fields/page.h"
#include "core/document/fields/table.h"
#include "core/document/fields/tailoring.h"
#include "core/document/fields/treemap.h"
#include "core/document/fields/units.h"
#include "core/document/kinds.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/cut_out.h"
#include "core/document/fields/typography.h"
#include <QFileInfo>

namespace inlay {
namespace {

template <class Field>
concept OnlyLook = Field::onlyLook;

template <class Field>
FieldInfo describe(const Field& field) {
    using Role = FieldInfo::Role;
    const Role role = std::is_same_v<Field, LinkField>        ? Role::Link
                      : std::is_same_v<Field, ReferenceField> ? Role::Reference
                      : OnlyLook<Field>                       ? Role::Look
                                                              : Role::Layout;
    return {field.key, role, [field](const QJsonValue& json) { return field.expected(json); }};
}

template <class... Tuples>
FieldInfos describeAll(const Tuples&... tuples) {
    return std::apply([](const auto&... fields) { return FieldInfos{describe(fields)...}; },
                      std::tuple_cat(tuples...));
}

QString stemOfSource(const Properties& leaf) {
    QString stem = QFileInfo(leaf.get(field::source)).completeBaseName();
    if (stem.endsWith(".vl"))
        stem.chop(3);
    return stem.isEmpty() ? "chart" : stem;
}

} // namespace

std::span<const NodeType> leafTypes() {
    static const std::array<NodeType, leafKindCount> types{{
        {.icon = "picture",
         .sizing = Sizing::Scales,
         .fields = describeAll(field::pictureFields, field::cutOutFields, field::pictureLookFields,
                               field::backdropFields, std::tuple(field::color)),
         .key = field::source.key,
         .claims = isPicture,
         .idFor = stemOfSource},
        {.icon = "chart",
         .sizing = Sizing::Redraws,
         .fields = describeAll(field::chartFields, field::readingFields,
                               std::tuple(field::font, field::color, field::palette)),
         .key = field::source.key,
         .claims = isChart,
         .idFor = stemOfSource},
        {.icon = "text",
         .sizing = Sizing::Wraps,
         .fields = describeAll(std::tuple(field::text, field::padding), field::textStyleFields,
                               field::typographyFields, field::surfaceFields),
         .key = field::text.key,
         .idFor = [](const Properties&) { return QString("text"); }},
        {.icon = "placeholder",
         .sizing = Sizing::Redraws,
         .fields = describeAll(std::tuple(field::placeholder)),
         .key = field::placeholder.key,
         .idFor = [](const Properties& leaf) { return leaf.raw(field::placeholder).toString(); }},
        {.icon = "shape",
         .sizing = Sizing::Redraws,
         .fields = describeAll(field::shapeFields, field::surfaceFields, field::backdropFields),
         .key = field::draw.key,
         .idFor = [](const Properties& leaf) { return leaf.raw(field::draw).toString(); }},
    }};
    return types;
}

std::span<const NodeType> layoutTypes() {
    static const std::array<NodeType, field::layoutNames.size()> types{{
        {.icon = "layout-free",
         .sizing = Sizing::Keeps,
         .fields = describeAll(field::groupFields, field::surfaceFields),
         .givesCells = true},
        {.icon = "rows",
         .sizing = Sizing::Redraws,
         .fields = describeAll(field::groupFields),
         .givesCells = true},
        {.icon = "layout-content",
         .sizing = Sizing::Keeps,
         .fields = describeAll(field::groupFields, field::contentFields),
         .elementFields = describeAll(field::contentElementFields),
         .givesCells = true},
        {.icon = "layout-pack",
         .sizing = Sizing::Redraws,
         .fields = describeAll(field::packFields, field::plateLabelFields, field::tableFields,
                               field::textStyleFields),
         .elementFields = describeAll(field::packElementFields)},
        {.icon = "layout-treemap",
         .sizing = Sizing::Redraws,
         .fields =
             describeAll(field::treemapFields, field::dataFields, field::tableFields, field::textStyleFields),
         .elementFields = describeAll(std::tuple(field::cell)),
         .drawsTable = true},
        {.icon = "layout-units",
         .sizing = Sizing::Redraws,
         .fields =
             describeAll(field::unitFields, field::dataFields, field::tableFields, field::textStyleFields),
         .drawsTable = true},
    }};
    return types;
}

const NodeType& typeOf(const Node& node) {
    return node.isGroup() ? layoutTypes()[static_cast<std::size_t>(node.get(field::layout))]
                          : leafTypes()[static_cast<std::size_t>(node.kind())];
}

const FieldInfos& sharedFields() {
    static const FieldInfos fields =
        describeAll(field::commonFields, field::deviceFields, field::tailoringFields, field::calloutFields);
    return fields;
}

const FieldInfos& pageFields() {
    static const FieldInfos fields = describeAll(field::pageFields);
    return fields;
}

} // namespace inlay
