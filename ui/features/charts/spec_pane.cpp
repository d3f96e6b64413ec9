#include "ui/features/charts/spec_pane.h"

#include "core/document/fields/leaf.h"
#include "ui/features/charts/code_edit.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/typing.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTextBlock>

namespace inlay::ui {
namespace {

constexpr std::chrono::milliseconds typingPause{200};
constexpr int remarksHeight = 96;
constexpr int lineRole = Qt::UserRole;

} // namespace

SpecPane::SpecPane(Session& session)
    : session_(session), title_(makeLabel({}, "heading")), code_(new CodeEdit), remarks_(new QListWidget) {
    setObjectName("pane");
    setMinimumWidth(300);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    code_->setAccessibleName(tr("Specification"));
    remarks_->setAccessibleName(tr("Faults in the specification"));
    remarks_->setWordWrap(true);
    remarks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    remarks_->setFixedHeight(remarksHeight);
    auto* done = new QPushButton(tr("Done"));

    auto* header = new QHBoxLayout;
    header->addWidget(title_, 1);
    header->addWidget(done);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 12, 12);
    column->addLayout(header);
    column->addWidget(code_, 1);
    column->addWidget(remarks_);
    hide();

    pause_.setSingleShot(true);
    pause_.setInterval(typingPause);
    connect(&pause_, &QTimer::timeout, this, &SpecPane::check);
    connect(code_, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    const auto goToRemark = [this](const QListWidgetItem* item) {
        code_->goToLine(item->data(lineRole).toInt());
        code_->setFocus();
    };
    connect(remarks_, &QListWidget::itemClicked, this, goToRemark);
    connect(remarks_, &QListWidget::itemActivated, this, goToRemark);
    connect(done, &QPushButton::clicked, this, [this] {
        session_.endGesture();
        hide();
    });
    connect(&session, &Session::loaded, this, [this] { id_.clear(); });
    connect(&session, &Session::documentChanged, this, &SpecPane::followDocument);
}

void SpecPane::edit(const QString& id) {
    // A draft that could not be drawn is still there when its chart is edited again.
    const bool hasDraft = id == id_ && code_->document()->isModified();
    id_ = id;
    if (!hasDraft)
        load();
    show();
    code_->setFocus();
}

void SpecPane::load() {
    const Node& leaf = *session_.node(id_);
    source_ = leaf.raw(field::source);
    held_ = heldSpec(leaf);
    title_->setText(tr("Specification of %1").arg(labelOf(leaf)));
    code_->setReadOnly(true);
    pause_.stop();
    background_.cancel();
    background_.run(
        [leaf, document = session_.document(), media = session_.media()](const std::stop_token& /*stop*/) {
            return specText(leaf, document, *media);
        },
        [this, isView = leaf.has(field::chartView)](const QString& text) {
            code_->setReadOnly(false);
            code_->setPlainText(text);
            // A view's id is its name in the file.
            if (const qsizetype name = isView ? text.indexOf('"' + id_ + '"') : -1; name >= 0)
                code_->goToLine(code_->document()->findBlock(static_cast<int>(name)).blockNumber() + 1);
            checkedText_.reset();
            check();
        },
        [this](const QString& message) {
            code_->clear();
            showRemarks({{0, message}}, true);
        });
}

void SpecPane::check() {
    const QString text = typedText(*code_->document());
    if (code_->isReadOnly() || text == checkedText_ || id_.isEmpty())
        return;
    checkedText_ = text;
    const Region* region = session_.region(id_);
    background_.cancel();
    background_.run(
        [text, id = id_, size = region ? region->size : session_.document().pageSize(),
         document = session_.document(), media = session_.media()](const std::stop_token& stop) {
            return checkDraft(text, id, size, document, *media, stop);
        },
        [this](const CheckedDraft& draft) { accept(draft); },
        [this](const QString& message) {
            showRemarks({{0, message}}, true);
        });
}

void SpecPane::accept(const CheckedDraft& draft) {
    showRemarks(draft.remarks, !draft.spec);
    // Merely looking at a linked file leaves it linked.
    if (!draft.spec || !code_->document()->isModified())
        return;
    code_->document()->setModified(typedText(*code_->document()) != checkedText_);
    held_ = *draft.spec;
    if (source_.isObject())
        source_ = held_;
    session_.edit(
        tr("Edit Specification"),
        [id = id_, spec = held_](Document& document) { setSpec(document.root, id, spec); }, "spec:" + id_);
}

void SpecPane::showRemarks(const std::vector<SpecRemark>& remarks, bool areErrors) {
    remarks_->clear();
    for (const SpecRemark& remark : remarks) {
        const QString text =
            remark.line > 0 ? tr("Line %1: %2").arg(remark.line).arg(remark.message) : remark.message;
        auto* item = new QListWidgetItem(icon(areErrors ? "error" : "warning"), text, remarks_);
        item->setData(lineRole, remark.line);
    }
    remarks_->setVisible(!remarks.empty());
    code_->markLine(areErrors && !remarks.empty() ? remarks.front().line : 0);
}

void SpecPane::followDocument() {
    const Node* leaf = session_.node(id_);
    if (!leaf || !isChart(*leaf)) {
        id_.clear();
        background_.cancel();
        hide();
    } else if (heldSpec(*leaf) != held_ || leaf->raw(field::source) != source_) {
        load();
    }
}

} // namespace inlay::ui
