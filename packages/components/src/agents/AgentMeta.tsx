import type { ReactElement } from 'react';

/** The props of `AgentMeta`. Each one that is given becomes a tag. */
export interface AgentMetaProps {
  /** What agents may do with the content of the page. */
  contentPolicy?:
    'summaries-allowed' | 'full-extraction-allowed' | 'extract-with-attribution' | 'restricted' | undefined;
  /** Whether an agent that uses the content must name its source. */
  attribution?: 'required' | 'requested' | 'not-required' | undefined;
  /** The jurisdiction whose rules restrict the content, such as `EU`. */
  jurisdictionRestriction?: string | undefined;
  /** The URL of the site's `llms.txt`. */
  llmsTxt?: string | undefined;
  /** The URL of the site's `agents.json`. */
  agentsJson?: string | undefined;
  /** The URL of the site's `agent-instructions.md`. */
  instructions?: string | undefined;
}

/** States the page's policy for agents and links its discovery files. React moves the tags into `head`. */
export function AgentMeta({
  contentPolicy,
  attribution,
  jurisdictionRestriction,
  llmsTxt,
  agentsJson,
  instructions,
}: AgentMetaProps): ReactElement {
  return (
    <>
      {contentPolicy && <meta name="mx:content-policy" content={contentPolicy} />}
      {attribution && <meta name="mx:attribution" content={attribution} />}
      {jurisdictionRestriction && (
        <meta name="mx:jurisdiction-restriction" content={jurisdictionRestriction} />
      )}
      {llmsTxt && <link rel="llms-txt" href={llmsTxt} />}
      {agentsJson && <link rel="alternate" type="application/json" title="Agent actions" href={agentsJson} />}
      {instructions && (
        <link rel="alternate" type="text/markdown" title="Agent instructions" href={instructions} />
      )}
    </>
  );
}
