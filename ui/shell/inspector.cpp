#include "ui/shell/inspector.h"

#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/shell/sections.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace inlay::ui {
namespace {

Subject subjectOf(const Session& session) {
    const Node& root = session.document().root;
    Subject subject{session, root, {}};
    const QSet<QString> selected(session.selection().begin(), session.selection().end());
    forEachNode(root, [&](const Node& node) {
        if (selected.contains(node.id))
            subject.nodes.push_back(&node);
    });
    if (subject.nodes.empty())
        subject.nodes.push_back(&root);
    return subject;
}

QString titleOf(const Subject& subject) {
    if (subject.isRoot())
        return QObject::tr("Document");
    return subject.nodes.size() == 1 ? labelOf(subject.first())
                                     : QObject::tr("%1 elements").arg(subject.nodes.size());
}

} // namespace

Inspector::Inspector(Editor& editor)
    : editor_(editor), title_(makeLabel({}, "title")), scroller_(new QScrollArea) {
    setAccessibleName(tr("Inspector"));
    setMinimumWidth(264);
    title_->setContentsMargins(14, 12, 14, 11);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scroller_->setWidgetResizable(true);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setFocusPolicy(Qt::NoFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(title_);
    column->addWidget(scroller_);

    // Never at once: the control that made the change may be among those that go.
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &Inspector::follow);
    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged, &Session::viewsChanged})
        connect(&editor.session, signal, &soon_, [this] { soon_.start(0); });
    connect(&editor.session, &Session::frameChanged, &soon_, [this] {
        constexpr std::chrono::milliseconds whileRunning{120};
        if (editor_.session.settled())
            soon_.start(0);
        else if (!soon_.isActive())
            soon_.start(whileRunning);
    });
}

void Inspector::follow() {
    const Subject subject = subjectOf(editor_.session);
    QStringList ids;
    for (const Node* node : subject.nodes)
        ids.append(node->id);

    const std::vector<Section>& all = editor_.sections.all();
    QStringList shape = ids;
    for (const Section& section : all)
        shape.append(!section.applies(subject) ? "-"
                     : section.variant         ? '+' + section.variant(subject)
                                               : "+");

    if (std::exchange(shape_, shape) != shape) {
        auto* form = new Form(editor_, folds_);
        for (const Section& section : all) {
            form->setSubject(ids);
            if (section.applies(subject))
                section.build(*form, subject);
        }
        replaceForm(form);
    }
    title_->setText(
        title_->fontMetrics().elidedText(titleOf(subject), Qt::ElideRight, title_->contentsRect().width()));
    form_->refresh();
}

void Inspector::replaceForm(Form* form) {
    // Leaving a half-typed field commits it.
    if (form_ && form_->focusWidget())
        form_->focusWidget()->clearFocus();
    form_ = form;
    scroller_->setWidget(form);
}

} // namespace inlay::ui
