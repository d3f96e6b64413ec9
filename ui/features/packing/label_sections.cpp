#include "core/compose/pack/captions.h"
#include "core/compose/pack/clusters.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "ui/features/packing/plates.h"
#include "ui/features/packing/sections.h"
#include "ui/shell/style_choices.h"
#include <QListWidget>

namespace inlay::ui {
namespace {

bool isOfPlate(const Subject& subject) {
    return plateOf(subject.session, subject.first()) != nullptr;
}

packing::Summary summaryFor(const Subject& subject) {
    return summaryOf(subject.session, plateOf(subject.session, subject.first())->id);
}

int indexAmong(const QStringList& values, const QString& value) {
    return static_cast<int>(
        std::ranges::find_if(
            values, [&](const QString& each) { return each.compare(value, Qt::CaseInsensitive) == 0; }) -
        values.begin());
}

void addCaptionSource(Form& form, const QStringList& columns) {
    const QStringList values = QStringList{QString(), packing::fileCaptions} + columns;
    std::vector<Option> options{{Form::tr("None")}, {Form::tr("File names")}};
    for (const QString& column : columns)
        options.push_back({Form::tr("From %1").arg(column)});
    const auto read = [values](const Properties& group) {
        return indexAmong(values, group.get(field::captionBy));
    };
    const auto write = [values](Properties& group, int index) {
        index == 0 ? group.remove(field::captionBy) : group.set(field::captionBy, values[index]);
    };
    form.add(Form::tr("Captions"),
             dropDownControl(form.bind<int>(Form::tr("Captions"), read, write), options));
    form.explain(Form::tr("Words under each picture, which the plate packs with it."));
}

void buildCaptions(Form& form, const Subject& subject) {
    Session& session = form.session();
    const QString id = plateOf(session, subject.first())->id;
    form.setSubject({id});
    form.section(Form::tr("Captions"));
    addCaptionSource(form, summaryFor(subject).columns);
    form.add(Form::tr("Numbers and key"), field::captionNumbers);
    form.explain(Form::tr("Numbers the pictures, and sets their captions beside the plate."));
    form.showOnlyIf([](const Properties& group) { return group.has(field::captionBy); });

    const auto hasWords = [](const Properties& group) {
        return group.has(field::captionBy) || group.has(field::clusterBy) || group.get(field::sizeKey);
    };
    // Until it is set, it shows the size that the layout chose.
    const auto readSize = [&session, id](const Properties& /*group*/) {
        const Node* plate = session.node(id);
        return plate ? packing::captionStyleOf(*plate, session.frame()->results.value(id).size).font.size : 0;
    };
    const auto writeSize = [](Properties& group, double size) {
        group.set(field::captionSize, std::clamp(size, field::captionSize.min, field::captionSize.max));
    };
    form.add(Form::tr("Caption size"),
             typeSizeControl(form.bind<double>(Form::tr("Caption size"), readSize, writeSize),
                             session.document().page, 40));
    form.offerReset({field::captionSize.key});
    form.showOnlyIf(hasWords);
    form.addFont(Form::tr("Caption font"));
    form.showOnlyIf(hasWords);
    form.add(Form::tr("Caption colour"), field::color);
    form.showOnlyIf(hasWords);
    form.add(Form::tr("Italic captions"), field::italic);
    form.showOnlyIf(hasWords);
}

void addClusterColumn(Form& form, const QStringList& columns, qsizetype level) {
    const QStringList values = QStringList{QString()} + columns;
    std::vector<Option> options{{Form::tr("Nothing")}};
    for (const QString& column : columns)
        options.push_back({column});
    const auto read = [=](const Properties& group) {
        return indexAmong(values, group.get(field::clusterBy).value(level));
    };
    const auto write = [=](Properties& group, int index) {
        QStringList chosen = group.get(field::clusterBy).mid(0, level);
        if (index > 0 && !chosen.contains(values[index]))
            chosen << values[index];
        chosen.isEmpty() ? group.remove(field::clusterBy) : group.set(field::clusterBy, chosen);
    };
    const QString label = level == 0 ? Form::tr("Cluster by") : Form::tr("Within each by");
    form.add(label, dropDownControl(form.bind<int>(label, read, write), options));
}

/// The categories of one level, which are dragged into order.
Control orderList(Session& session, const QString& groupId, qsizetype level) {
    auto* list = new QListWidget;
    list->setDragDropMode(QAbstractItemView::InternalMove);
    list->viewport()->setCursor(Qt::OpenHandCursor);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto listed = [list] {
        QStringList names;
        for (int row = 0; row < list->count(); ++row)
            names << list->item(row)->text();
        return names;
    };
    const auto write = [&session, groupId, listed] {
        session.editNodes(Form::tr("Reorder clusters"), {groupId}, [names = listed()](Node& group) {
            QStringList order = names + group.get(field::clusterOrder);
            order.removeDuplicates();
            group.set(field::clusterOrder, order);
        });
    };
    QObject::connect(list->model(), &QAbstractItemModel::rowsMoved, list, write, Qt::QueuedConnection);
    const auto refresh = [&session, groupId, level, list, listed] {
        constexpr int mostRows = 8;
        const Node* group = session.node(groupId);
        const QStringList first = group ? group->get(field::clusterOrder) : QStringList();
        QStringList names;
        for (const packing::Cluster& cluster : summaryOf(session, groupId).clusters)
            if (cluster.path.size() == level + 1)
                names << cluster.path.back();
        names.removeDuplicates();
        std::ranges::stable_sort(names, {}, [&](const QString& name) { return indexAmong(first, name); });
        if (names == listed())
            return;
        list->clear();
        list->addItems(names);
        list->setFixedHeight(std::min(list->count(), mostRows) * std::max(0, list->sizeHintForRow(0)) +
                             2 * list->frameWidth() + 2);
    };
    return {list, refresh};
}

void buildClusters(Form& form, const Subject& subject) {
    Session& session = form.session();
    const QString id = plateOf(session, subject.first())->id;
    const QStringList columns = summaryFor(subject).categories;
    form.setSubject({id});
    form.section(Form::tr("Clusters"));
    const auto showFrom = [&form](qsizetype levels) {
        form.showOnlyIf(
            [levels](const Properties& group) { return group.get(field::clusterBy).size() >= levels; });
    };
    for (const qsizetype level : {0, 1}) {
        addClusterColumn(form, columns, level);
        form.explain(Form::tr("Gathers the pictures of each of this column's categories."));
        showFrom(level);
        form.addWide(level == 0 ? Form::tr("Order of clusters") : Form::tr("Order within each"),
                     orderList(session, id, level));
        form.explain(Form::tr("Drag a name to move its cluster."));
        showFrom(level + 1);
    }
    form.add(Form::tr("Headings"), field::clusterHeadings);
    showFrom(1);
    form.add(Form::tr("Tinted"), field::clusterTint);
    showFrom(1);
    Binding<double> gutter = form.bind(Form::tr("Gutter"), field::clusterGap);
    gutter.get = [&session, id] {
        const Node* plate = session.node(id);
        return plate ? packing::gutterOf(*plate, session.frame()->results.value(id).size) : 0;
    };
    form.add(Form::tr("Gutter"),
             numberControl(gutter, field::clusterGap.min, field::clusterGap.max, {0, 100}));
    form.offerReset({field::clusterGap.key});
    showFrom(1);
}

} // namespace

Section captionSection() {
    return {isOfPlate, buildCaptions,
            [](const Subject& subject) { return summaryFor(subject).columns.join('\n'); }};
}

Section clusterSection() {
    const auto canCluster = [](const Subject& subject) {
        const Node* plate = plateOf(subject.session, subject.first());
        return plate && plate->has(field::table);
    };
    return {canCluster, buildClusters,
            [](const Subject& subject) { return summaryFor(subject).categories.join('\n'); }};
}

} // namespace inlay::ui
