#include "ui/shell/editor.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/segments.h"
#include "ui/window/bars.h"

#include <QBoxLayout>
#include <QMenuBar>
#include <QToolButton>

namespace inlay::ui {
namespace {

QToolButton* buttonFor(QAction* action, int iconSide) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({iconSide, iconSide});
    button->setFocusPolicy(Qt::TabFocus);
    button->setAccessibleName(action->iconText());
    return button;
}

/// It shows the icon of the last one that was used, and is checked while that is.
void listUnder(QToolButton& button, QAction* action) {
    if (button.menu()->isEmpty())
        button.setIcon(action->icon());
    button.menu()->addAction(action);
    QObject::connect(action, &QAction::toggled, &button, [&button, action](bool on) {
        if (on)
            button.setIcon(action->icon());
        button.setChecked(std::ranges::any_of(button.menu()->actions(), &QAction::isChecked));
    });
}

QToolButton* makeListButton(const QString& name) {
    QToolButton* button = makeIconButton({}, name);
    button->setIconSize({20, 20});
    button->setCheckable(true);
    button->setMenu(new QMenu(button));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void addRule(QBoxLayout& row) {
    auto* rule = new QWidget;
    rule->setObjectName("rule");
    rule->setFixedSize(1, 18);
    row.addSpacing(5);
    row.addWidget(rule);
    row.addSpacing(5);
}

void addButtons(QBoxLayout& row, const ActionRegistry& actions, Bar bar) {
    std::optional<Menu> menu;
    QHash<QString, QToolButton*> lists;
    for (const ActionRegistry::Entry& entry : actions.entries()) {
        if (entry.spec.bar != bar)
            continue;
        if (const auto last = std::exchange(menu, entry.menu); last && last != menu && bar == Bar::Left)
            addRule(row);
        if (const QString& list = entry.spec.listedUnder; !list.isEmpty()) {
            if (!lists.contains(list))
                row.addWidget(*lists.insert(list, makeListButton(list)));
            listUnder(*lists[list], entry.action);
        } else if (bar == Bar::Primary) {
            row.addWidget(
                makeActionButton(entry.action, entry.action->iconText().remove(QChar(u'…')), "primary"));
        } else {
            row.addWidget(buttonFor(entry.action, bar == Bar::Status ? 16 : 20));
        }
    }
}

QWidget* makeLayoutSwitch(const ActionRegistry& actions) {
    auto* segments = new Segments;
    segments->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const ActionRegistry::Entry& entry : actions.entries()) {
        if (entry.spec.bar != Bar::Layouts)
            continue;
        QToolButton* button = buttonFor(entry.action, 18);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        segments->layout()->addWidget(button);
    }
    return segments;
}

} // namespace

QMenuBar* makeMenuBar(Editor& editor) {
    auto* bar = new QMenuBar;
    // In the order of Menu.
    const std::array menus{bar->addMenu(QObject::tr("&File")),   bar->addMenu(QObject::tr("&Edit")),
                           bar->addMenu(QObject::tr("&Insert")), bar->addMenu(QObject::tr("&Arrange")),
                           bar->addMenu(QObject::tr("&Layout")), bar->addMenu(QObject::tr("&Theme")),
                           bar->addMenu(QObject::tr("&View"))};
    // The layouts stand together, and so does what ends a menu, whoever registered them and when.
    std::vector<ActionRegistry::Entry> entries = editor.actions.entries();
    for (ActionRegistry::Entry& entry : entries) {
        if (entry.spec.bar == Bar::Layouts)
            entry.run = -1;
        else if (entry.spec.id == "file.quit" || entry.spec.id == "view.dark")
            entry.run = std::numeric_limits<int>::max();
    }
    std::ranges::stable_sort(entries, {}, &ActionRegistry::Entry::run);
    int run = 0;
    for (const ActionRegistry::Entry& entry : entries) {
        if (!entry.spec.inMenu)
            continue;
        QMenu* menu = menus.at(static_cast<std::size_t>(entry.menu));
        if (std::exchange(run, entry.run) != entry.run && !menu->isEmpty())
            menu->addSeparator();
        menu->addAction(entry.action);
    }
    return bar;
}

QWidget* makeStatusButtons(const ActionRegistry& actions) {
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins(8, 0, 0, 0);
    row->setSpacing(2);
    addButtons(*row, actions, Bar::Status);
    addRule(*row);
    return buttons;
}

QWidget* makeToolbar(Editor& editor) {
    auto* toolbar = new QWidget;
    toolbar->setObjectName("toolbar");
    auto* row = new QHBoxLayout(toolbar);
    row->setContentsMargins(8, 5, 12, 7);
    row->setSpacing(2);
    addButtons(*row, editor.actions, Bar::Left);
    row->addStretch();
    row->addWidget(makeLayoutSwitch(editor.actions));
    row->addSpacing(8);
    addButtons(*row, editor.actions, Bar::Middle);
    row->addStretch();
    addButtons(*row, editor.actions, Bar::Right);
    row->addSpacing(12);
    addButtons(*row, editor.actions, Bar::Primary);
    return toolbar;
}

} // namespace inlay::ui
