#include "core/document/fields/pack.h"
#include "ui/features/packing/plates.h"
#include "ui/features/packing/runners_up.h"
#include "ui/features/packing/sections.h"
#include "ui/widgets/labels.h"

#include <QPushButton>

namespace inlay::ui {
namespace {

using pack::Direction;
using packing::Order;
using packing::OrderTerm;

QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// All for the first term, and those that go with it for the second.
std::vector<Direction> directionsFor(const Order& order, std::size_t term) {
    std::vector<Direction> directions;
    for (std::size_t i = 0; i < field::directionNames.size(); ++i) {
        const auto direction = static_cast<Direction>(i);
        if (term == 0 || packing::goTogether(order.terms.front().direction, direction))
            directions.push_back(direction);
    }
    return directions;
}

/// Along the dimension that the first term leaves free.
Direction usualSecondDirection(const Order& order) {
    const std::vector<Direction> directions = directionsFor(order, 1);
    return *std::ranges::find_if(directions, [&](Direction direction) {
        return pack::dimensionOf(direction) != pack::dimensionOf(order.terms.front().direction);
    });
}

/// An empty name removes the term.
void setFeature(Order& order, std::size_t term, const QString& name, bool isCategory) {
    if (name.isEmpty())
        order.terms.resize(std::min(term, order.terms.size()));
    else if (term < order.terms.size() && order.terms[term].direction == Direction::Clusters && !isCategory)
        order = {{{name, Direction::Right}}};
    else if (term < order.terms.size())
        order.terms[term].feature = name;
    else
        order.terms.push_back({name, term == 0 ? Direction::Right : usualSecondDirection(order)});
}

void setDirection(Order& order, std::size_t term, Direction direction) {
    if (term >= order.terms.size())
        return;
    if (pack::isRadial(direction) != order.radial())
        order = {order.terms};
    order.terms[term].direction = direction;
    if (order.terms.size() == 2 && !packing::goTogether(order.terms[0].direction, order.terms[1].direction))
        order.terms[1].direction = usualSecondDirection(order);
}

/// Shows the order in force, inferred or not. Changing any part of it chooses it outright.
Binding<int> bindOrder(Form& form, const QString& groupId, const std::function<int(const Order&)>& read,
                       const std::function<void(Order&, int)>& write) {
    const auto current = [&session = form.session(), groupId] { return summaryOf(session, groupId).order; };
    return form.bind<int>(
        Form::tr("Order"), [=](const Properties&) { return read(current()); },
        [=](Properties& group, int index) {
            Order order = current();
            write(order, index);
            packing::writeOrder(group, order);
        });
}

void addTerm(Form& form, const QString& groupId, const packing::Summary& summary, std::size_t term) {
    const QStringList names = QStringList{QString()} + summary.features;
    std::vector<Option> features{{term == 0 ? Form::tr("Similarity") : Form::tr("Nothing")}};
    for (const QString& name : summary.features)
        features.push_back({capitalised(name)});
    const auto readFeature = [=](const Order& order) {
        return term < order.terms.size() ? static_cast<int>(names.indexOf(order.terms[term].feature)) : 0;
    };
    const auto writeFeature = [=, categories = summary.categories](Order& order, int index) {
        setFeature(order, term, names[index], categories.contains(names[index]));
    };
    form.add(term == 0 ? Form::tr("Order by") : Form::tr("Then by"),
             choiceControl(bindOrder(form, groupId, readFeature, writeFeature), features));
    if (term >= summary.order.terms.size())
        return;

    std::vector<Direction> directions = directionsFor(summary.order, term);
    if (const OrderTerm& own = summary.order.terms[term];
        !summary.categories.contains(own.feature) && own.direction != Direction::Clusters)
        std::erase(directions, Direction::Clusters);
    std::vector<Option> ways;
    ways.reserve(directions.size());
    for (const Direction direction : directions)
        ways.push_back({capitalised(packing::inWords(direction))});
    const auto readWay = [=](const Order& order) {
        const auto found = term < order.terms.size()
                               ? std::ranges::find(directions, order.terms[term].direction)
                               : directions.begin();
        return static_cast<int>(found - directions.begin());
    };
    const auto writeWay = [=](Order& order, int index) { setDirection(order, term, directions[index]); };
    form.add(term == 0 ? Form::tr("Running") : Form::tr("And running"),
             choiceControl(bindOrder(form, groupId, readWay, writeWay), ways));
}

void buildOrder(Form& form, const Subject& subject) {
    Session& session = form.session();
    const QString id = plateOf(subject.session, subject.first())->id;
    const packing::Summary summary = summaryOf(session, id);
    form.setSubject({id});
    form.section(Form::tr("Order"));

    QLabel* words = makeLabel({}, "muted");
    words->setWordWrap(true);
    form.addWide(Form::tr("Order in words"), {words, [words, &session, id] {
                                                  if (const Node* plate = session.node(id))
                                                      words->setText(describeOrder(session, *plate));
                                              }});
    auto* runnersUp = new RunnersUp(session, id);
    form.addWide(Form::tr("Other orders"), {runnersUp, [runnersUp] { runnersUp->refresh(); }});

    addTerm(form, id, summary, 0);
    if (!summary.order.terms.empty())
        addTerm(form, id, summary, 1);
    auto* follow = new QPushButton(Form::tr("Follow the Pins"));
    QObject::connect(follow, &QPushButton::clicked, &form, [&session, id] {
        session.editNodes(Form::tr("Follow the pins"), {id},
                          [](Node& group) { packing::removeOrder(group); });
    });
    form.addWide(follow->text(), {follow, [] {}});
    form.explain(Form::tr("Lets the elements that you drag decide the order again."));
    form.showOnlyIf([](const Properties& group) { return group.has(field::order); });
    form.add(Form::tr("Legend"), field::orderLegend);
    form.explain(Form::tr("Draws the order's axes or rings on the page, and in exports."));
}

/// Which rows there are depends on the features, and on the terms in force.
QString orderVariant(const Subject& subject) {
    const packing::Summary summary =
        summaryOf(subject.session, plateOf(subject.session, subject.first())->id);
    QStringList parts = summary.features;
    for (const packing::OrderTerm& term : summary.order.terms)
        parts << packing::inWords(term.direction)
              << QString::number(summary.categories.contains(term.feature));
    return parts.join('\n');
}

} // namespace

Section orderSection() {
    return {[](const Subject& subject) { return plateOf(subject.session, subject.first()) != nullptr; },
            buildOrder, orderVariant};
}

} // namespace inlay::ui
