@param org.rfcheck.result.Verdict verdict
<span class="${verdict.toString()}"><b class="word">${Wording.of(verdict)}</b></span>