#include "ui/examine/AssistantNote.h"

#include "knowledgebase/entry/Assistant.h"
#include "knowledgebase/model/Text.h"

namespace medview::ui {

AssistantNote::AssistantNote(Session &session) : m_request(session.worker())
{
    setObjectName("assistantNote");
    setProperty("role", "warning");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(1);
    hide();
}

void AssistantNote::review(const FormModel &form, const std::shared_ptr<entry::Assistant> &assistant)
{
    const QList<Observation> answers = assistant ? form.form().listedAnswers() : QList<Observation>();
    if (std::exchange(m_reviewed, answers) == answers)
        return;
    if (answers.isEmpty()) {
        m_request.cancel();
        hide();
        return;
    }
    m_request.run(
        [assistant, answers](Searcher &searcher, const Progress &progress) {
            return assistant->unusual(searcher, answers, progress);
        },
        [this, wording = form.wording()](const QList<entry::UnusualPair> &pairs) {
            const auto said = [&wording](const Mapping &answer) -> QString {
                return tr("“%1”").arg(wording.label(answer.from) + ": "
                                      + shortened(wording.shown(answer.from, answer.to)));
            };
            QStringList lines;
            for (const entry::UnusualPair &pair : pairs.mid(0, 2))
                lines << tr("Unusual here: %1 goes with %2 in %3 of %4.")
                             .arg(said(pair.first), said(pair.second), QLocale().toString(pair.together),
                                  countedExaminations(pair.outOf));
            setText(lines.join('\n'));
            setVisible(!lines.isEmpty());
        });
}

} // namespace medview::ui
