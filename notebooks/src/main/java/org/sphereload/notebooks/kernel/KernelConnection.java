package org.sphereload.notebooks.kernel;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.zeromq.ZMQ;

/** Adds two rules of the Jupyter protocol that its library leaves out: stop_on_error and silent. */
final class KernelConnection extends JupyterConnection {
  /** "Run All" sends its cells at once; they have this long to arrive after one has failed. */
  private static final long GRACE_NANOS = 100_000_000;

  /** Whether the request in hand, and the next one, were already waiting when a cell failed. */
  private boolean abortsThis;

  private boolean abortsNext;

  KernelConnection(KernelConnectionProperties properties) throws GeneralSecurityException {
    super(properties);
  }

  /** Wraps the kernel's handler of cells, so call it once that is set. */
  void guardExecution(AtomicInteger executionCount) {
    ShellHandler<ExecuteRequest> kernel = getHandler(MessageType.EXECUTE_REQUEST);
    setHandler(
        MessageType.EXECUTE_REQUEST,
        (env, request) -> {
          if (abortsThis) {
            env.setBusyDeferIdle();
            env.reply(reply(request, Map.of("status", "aborted")));
            return;
          }
          kernel.handle(env, request);
          if (request.getContent().isSilent()) {
            executionCount.decrementAndGet();
          }
        });
  }

  @SuppressWarnings("unchecked") // the library has no class for an aborted reply
  private static Message<?> reply(MessageContext request, Object content) {
    return new Message<>(
        request, (MessageType<Object>) (MessageType<?>) MessageType.EXECUTE_REPLY, content);
  }

  private boolean hasWaitingRequest() {
    return (shell.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }

  @Override
  public ShellReplyEnvironment prepareReplyEnv(ShellChannel channel, MessageContext context) {
    if (channel.equals(shell)) {
      abortsThis = abortsNext;
      abortsNext = abortsNext && hasWaitingRequest();
    }
    if (!(context instanceof Message<?> message
        && message.getContent() instanceof ExecuteRequest request)) {
      return super.prepareReplyEnv(channel, context);
    }
    return new ShellReplyEnvironment(channel, stdin, iopub, context) {
      @Override
      public void publish(Message<?> output) {
        if (!request.isSilent() || output.getContent() instanceof PublishStatus) {
          super.publish(output);
        }
      }

      @Override
      public void replyError(MessageType<?> type, ErrorReply error) {
        if (request.shouldStopOnError() && !request.isSilent()) {
          LockSupport.parkNanos(GRACE_NANOS);
          abortsNext = hasWaitingRequest();
        }
        super.replyError(type, error);
      }
    };
  }
}
