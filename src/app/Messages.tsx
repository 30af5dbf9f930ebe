import { useEffect, type ReactNode } from 'react';
import { dismiss, useMessages, type Message } from '../state/messages';
import { Button, IconButton } from '../ui/buttons';
import { useLanguage } from '../ui/hooks';
import { uiText } from '../ui/text';
import { text } from './text';

const BRIEF_MS = 3000;

function Toast({ message }: { message: Message }): ReactNode {
  const language = useLanguage();
  const { topic, kind, details, action } = message;
  useEffect(() => {
    const timer = message.kind === 'brief' ? setTimeout(() => dismiss(message.topic), BRIEF_MS) : undefined;
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div className={`toast ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <div>
        <p>{message.text(language)}</p>
        {details?.map((words, index) => (
          <p key={index} className="aside">
            {words(language)}
          </p>
        ))}
        {action && <Button label={action.label(language)} onClick={() => (dismiss(topic), action.run())} />}
      </div>
      <IconButton name="close" label={uiText(language)('close')} onClick={() => dismiss(topic)} />
    </div>
  );
}

export function Messages(): ReactNode {
  const [language, messages] = [useLanguage(), useMessages((state) => state.messages)];
  return (
    <section className="toasts" aria-label={text(language)('messages')} aria-live="polite">
      {messages.map((message) => (
        <Toast key={message.topic} message={message} />
      ))}
    </section>
  );
}
