#include "widgets/controls/Banner.h"

#include "widgets/controls/Labels.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace lrperc {

Banner::Banner(const QString& name, QWidget* parent)
    : QFrame(parent), m_text(new NoteLabel(NoteLabel::Tone::Warning)), m_layout(new QHBoxLayout(this)) {
    setObjectName(name);
    m_text->setObjectName(name + "Text");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_layout->setContentsMargins(10, 4, 6, 4);
    m_layout->addWidget(m_text, 1);
    addChoice(name + "Close", tr("Close"), tr("Hides this message."), [] {});
    hide();
}

void Banner::showMessage(const QString& message) {
    m_text->setNote(message);
    show();
}

void Banner::addChoice(const QString& name, const QString& text, const QString& tip,
                       std::function<void()> action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    explain(button, text, tip);
    m_layout->insertWidget(std::max(1, m_layout->count() - 1), button);
    connect(button, &QPushButton::clicked, this, [this, action = std::move(action)] {
        hide();
        action();
    });
}

} // namespace lrperc
