#include "widgets/controls/Labels.h"

#include "engine/text/Format.h"
#include "widgets/controls/Buttons.h"
#include "widgets/theme/Layouts.h"
#include "widgets/theme/Theme.h"

#include <QToolButton>

namespace lrperc {
namespace {

void showUnlessEmpty(QLabel& label) {
    // Shown before it has a parent, it would flash up as a window of its own. It appears with the parent.
    if (!label.parentWidget() && !label.text().isEmpty())
        label.setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    else
        label.setVisible(!label.text().isEmpty());
}

} // namespace

QString estimateLabel(const Estimate& estimate) {
    return formatEstimate(estimate).replace(u'-', u'−');
}

QString estimateLabelOr(const std::optional<Estimate>& estimate, const QString& otherwise) {
    return estimate ? estimateLabel(*estimate) : otherwise;
}

QString equation(const QString& symbol, const Estimate& estimate) {
    return symbol + " = " + estimateLabel(estimate);
}

NoteLabel::NoteLabel(Tone tone, QWidget* parent) : QLabel(parent) {
    setWordWrap(true);
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setFocusPolicy(Qt::NoFocus);
    // A long word, such as a file name, must not widen the panel.
    QSizePolicy policy = sizePolicy();
    policy.setHorizontalPolicy(QSizePolicy::Ignored);
    setSizePolicy(policy);
    hide();
    if (tone == Tone::Plain)
        return;
    setForegroundRole(QPalette::WindowText);
    const auto recolour = [this, tone] {
        const Style& look = Theme::instance().style();
        QPalette colours;
        colours.setColor(QPalette::WindowText, tone == Tone::Muted ? look.mutedText() : look.warning());
        setPalette(colours);
    };
    recolour();
    connect(&Theme::instance(), &Theme::changed, this, recolour);
}

void NoteLabel::setNote(const QString& text) {
    setTextFormat(Qt::PlainText);
    const bool changed = text != QLabel::text();
    setText(text);
    showUnlessEmpty(*this);
    if (changed)
        emit noteChanged(text);
}

void NoteLabel::setMarkup(const QString& text) {
    setTextFormat(Qt::RichText);
    setText(text.isEmpty() ? text : markup::toHtml(text));
    showUnlessEmpty(*this);
}

Fold::Fold(const QString& name, const QString& title, const QString& tip, QWidget* parent)
    : QWidget(parent), m_button(new QToolButton), m_content(new QWidget) {
    m_button->setText(title);
    m_button->setCheckable(true);
    m_button->setAutoRaise(true);
    m_button->setArrowType(Qt::RightArrow);
    m_button->setIconSize({10, 10});
    m_button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    described(m_button, name, title, tip);

    setLayout(columnOf({m_button, m_content}, noMargins(4)));
    layout()->setAlignment(m_button, Qt::AlignLeft);
    m_content->hide();
    connect(m_button, &QToolButton::toggled, this, [this](bool open) {
        m_button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        m_content->setVisible(open);
    });
}

Banner::Banner(const QString& name, NoteLabel::Tone tone, QWidget* parent)
    : QFrame(parent), m_text(new NoteLabel(name + "Text", tone)),
      m_layout(rowOf({{m_text, 1}}, {QMargins(10, 4, 6, 4)})) {
    setObjectName(name);
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setLayout(m_layout);
    addChoice(name + "Close", tr("Close"), tr("Hides this message."), [] {});
    hide();
}

void Banner::showMessage(const QString& message) {
    m_text->setNote(message);
    show();
    emit messageShown(message);
}

void Banner::addChoice(const QString& name, const QString& text, const QString& tip,
                       std::function<void()> action) {
    delete findChild<QPushButton*>(name);
    QPushButton* button = makeButton(this, name, text, tip, [this, action = std::move(action)] {
        hide();
        action();
    });
    button->setAccessibleName(button->accessibleName().remove(u'&'));
    m_layout->insertWidget(std::max(1, m_layout->count() - 1), button);
}

} // namespace lrperc
