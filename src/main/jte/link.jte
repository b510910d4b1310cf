@param Evaluation evaluation
@param org.rfcheck.result.Finding finding
@param Printing printing
@if(printing.traced() && finding != null && evaluation.origin(finding.ref()).isPresent()) <a class="why" href="#${evaluation.anchor(evaluation.origin(finding.ref()).get())}">trace</a>@endif